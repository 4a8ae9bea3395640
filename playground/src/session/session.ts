import type { Account, User } from '../../shared/model'
import { access, http } from '../access'
import { router } from '../router'

export async function listAccounts(): Promise<Account[]> {
  return (await http.get<Account[]>('/accounts')).data
}

export async function signIn(account: string): Promise<void> {
  access.setUser((await http.post<User>('/session', { account })).data)
}

export async function signOut(): Promise<void> {
  await http.delete('/session')
  access.setUser(null)
  // Left to itself, the guard would offer this user's page to the next one.
  await router.push('/sign-in')
}
