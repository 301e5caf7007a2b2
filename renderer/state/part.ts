/**
 * A part of the window's or a document's state that uses other parts. They come through a base
 * class so that they are there when the part's own fields are set up.
 */
export abstract class Part<Context> {
  protected readonly app: Context;

  constructor(app: Context) {
    this.app = app;
  }
}
