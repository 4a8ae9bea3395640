export class Post {
  constructor(owner) {
    this.owner = owner
  }
}
