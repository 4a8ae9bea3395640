import type { User } from '../users/samples'

let lastId = 0

export class Post {
  readonly id: number = ++lastId

  constructor(
    readonly author: User,
    public title: string,
    public text: string,
    public published: boolean = false,
  ) {}
}
