export interface Note {
  type: 'Note'
  title: string
  /** The id of an account. */
  owner: string
}

export const note: Note = { type: 'Note', title: "The viewer's note", owner: 'viewer' }
export const notes: Note[] = [note, { type: 'Note', title: "The editor's note", owner: 'editor' }]
