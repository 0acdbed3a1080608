// How a secret is shown without `--show-secrets`. The page's script imports this file too.

/** What a reader shows of a field that is secret by its contents rather than by its type. */
export interface Hidden {
  readonly secret: true;
  /** What the secret is a value of, such as an attribute's name. That much is no secret. */
  readonly subject?: string;
}

export const HIDDEN = "(hidden; --show-secrets shows it)";

export const isHidden = (shown: string | Hidden | undefined): shown is Hidden =>
  typeof shown === "object";

export const hiddenText = ({ subject }: Pick<Hidden, "subject">): string =>
  subject === undefined ? HIDDEN : `${subject} = ${HIDDEN}`;
