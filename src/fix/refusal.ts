/** Why there is no safe edit. The message is a sentence for the user. */
export class Refusal extends Error {}
