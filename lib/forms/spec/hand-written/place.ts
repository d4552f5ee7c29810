/** Where a field stands, and how its element's rules meet those of `input_filter` there. */
export interface Place {
  readonly path: readonly string[];
  /** Whether the server takes rules from the element at all. */
  readonly useElement: boolean;
  /** Whether a declared input replaces the element's own, instead of adding to it. */
  readonly preferDeclared: boolean;
  /** Whether the spec asked for the element's rules to be dropped, so that it is no surprise. */
  readonly isDropWanted: boolean;
  /** For a row of a CollectionInputFilter: whether the spec declares that filter, or the row provides it. */
  readonly rowFilter?: 'declared' | 'provided' | undefined;
  /** Whether Laminas takes the rules here from a collection's blank row, in which no collection has rows. */
  readonly isInBlankRow?: boolean | undefined;
  /** Whether Laminas takes them from a copy of that row, whose elements are in the order of their priorities. */
  readonly isInCopiedRow?: boolean | undefined;
}
