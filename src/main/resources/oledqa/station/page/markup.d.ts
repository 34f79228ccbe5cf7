// What an element is built from. JSDoc cannot define a type that holds itself.

export type Child = Node | string | number | false | null | undefined | Child[];

export type Properties =
  | Partial<HTMLInputElement>
  | Partial<HTMLImageElement>
  | Partial<HTMLAnchorElement>
  | Partial<HTMLProgressElement>;
