/** The attributes behind an element's rules. The validators check what they are given. */
export type Limits = Partial<Record<'min' | 'max' | 'step' | 'inclusive', string>>;
