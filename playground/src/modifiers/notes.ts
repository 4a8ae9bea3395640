export class Note {
  constructor(
    readonly title: string,
    /** The role that owns it. */
    readonly owner: string,
  ) {}
}

export const note: Note = new Note("The author's note", 'author')
export const notes: Note[] = [note, new Note("The editor's note", 'editor')]
