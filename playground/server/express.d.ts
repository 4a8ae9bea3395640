declare namespace Express {
  interface Request {
    user?: import('../shared/model').User
  }
}
