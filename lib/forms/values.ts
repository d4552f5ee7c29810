// The types of a form's data, worked out from a literal spec. Where a spec's strings are not literal, they widen.

/** The filtered values of a valid form. */
export type FormValues<Spec> = Data<Spec, 'values'>;

/** The data of a form as its controls hold it, before any filter. */
export type FormInput<Spec> = Data<Spec, 'input'>;

/**
 * Settings for the types of all forms in a project, which you make by adding to this interface.
 *
 * A select's value is typed as its choices or any other string, so that text from elsewhere can be assigned to it.
 * With `exact: true` it is one of its choices and nothing else, and a checkbox's state may be a boolean.
 */
// biome-ignore lint/suspicious/noEmptyInterface: Users add to it.
export interface FormTypeOptions {}

type Stage = 'input' | 'values';
type Wide = Record<string, unknown>;
type Data<Spec, At extends Stage> = 0 extends 1 & Spec
  ? Wide
  : Spec extends ServerOnly
    ? Wide
    : Spec extends { exported: 1; input_filter: infer Filter }
      ? ExportedGroup<Spec, Filter, At>
      : Group<Spec, Get<Spec, 'input_filter'>, At>;

type ServerOnly = { server_only: true };

type Get<From, Key> = From extends unknown ? (Key extends keyof From ? From[Key] : undefined) : never;
type Items<List> = List extends readonly (infer Item)[] ? Item : List extends object ? List[keyof List] : never;
type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};
type IsOn<Flag> = Flag extends true | 1 | '1' | 'multiple' ? true : false;

/** The last part of a class name, in lower case and without separators. */
type Short<Name> = Name extends `${string}\\${infer Rest}`
  ? Short<Rest>
  : Name extends `${infer Start}${'-' | '_'}${infer Rest}`
    ? Short<`${Start}${Rest}`>
    : Name extends string
      ? Lowercase<Name>
      : undefined;

type Entries<Spec> = NonNullable<Items<Get<Spec, 'elements'>> | Items<Get<Spec, 'fieldsets'>>>;
type EntryName<Entry> = Entry extends { flags: { name: infer Name } } | { spec: { attributes: { name: infer Name } } }
  ? Name
  : Get<Get<Entry, 'spec'>, 'name'>;
type ElementsByName<Spec> = { [Entry in Entries<Spec> as EntryName<Entry> & PropertyKey]: Get<Entry, 'spec'> };

type InputsByName<Filter> = Filter extends readonly (infer Input)[]
  ? { [Each in Input as Get<Each, 'name'> & PropertyKey]: Each }
  : { [Key in keyof Filter as Filter[Key] extends object ? InputName<Key, Filter[Key]> : never]: Filter[Key] };

/** Under a numeric key, an input carries its own name. */
type InputName<Key, Input> = Key extends number | `${number}`
  ? Input extends { name: infer Name extends PropertyKey }
    ? Name
    : Key
  : Key;

/** In an exporter's spec the input filter alone says which values there are. */
type ExportedGroup<Element, Filter, At extends Stage, Inputs = InputsByName<Filter>> = Flatten<{
  [Key in keyof Inputs]: ExportedMember<Lookup<ElementsByName<Element>, Key>, Inputs[Key], At>;
}>;

type ExportedMember<
  Element,
  Input,
  At extends Stage,
  Type = Short<Get<Input, 'type'>>,
  Target = Get<Get<Element, 'options'>, 'target_element'>,
> = Input extends ServerOnly
  ? unknown
  : Input extends { each: infer Each }
    ? ExportedMember<Target, Each, At>[]
    : Type extends 'collectioninputfilter'
      ? ExportedGroup<Target, Get<Input, 'input_filter'>, At>[]
      : Type extends 'inputfilter' | 'optionalinputfilter'
        ? ExportedGroup<Element, Input, At> | ([Type, At] extends ['optionalinputfilter', 'values'] ? null : never)
        : Short<Get<Element, 'type'>> extends 'fieldset' | 'collection'
          ? unknown
          : Leaf<Element, Input, At>;

type Group<Spec, Filter, At extends Stage> =
  string extends EntryName<Entries<Spec>>
    ? Wide
    : Members<
        ElementsByName<Spec>,
        InputsByName<Filter extends object ? Filter : Get<Get<Spec, 'options'>, 'input_filter_spec'> & {}>,
        At
      >;

type Members<
  Elements,
  Inputs,
  At extends Stage,
  Names = keyof Elements | ([Inputs] extends [never] ? never : keyof Inputs),
> = string extends Names
  ? Wide
  : Flatten<
      {
        [Key in Exclude<Names, Buttons<Elements, At>> & PropertyKey]: Member<
          Get<Elements, Key>,
          Lookup<Inputs, Key>,
          At
        >;
      } & {
        [Key in Buttons<Elements, At>]?: string;
      }
    >;

type Lookup<Inputs, Key> = [Inputs] extends [never] ? undefined : Get<Inputs, Key>;

/** A button is sent only when it is pressed. */
type Buttons<Elements, At> = At extends 'input'
  ? {
      [Key in keyof Elements]: Short<Get<Elements[Key], 'type'>> extends 'submit' | 'reset' | 'button' | 'image'
        ? Key
        : never;
    }[keyof Elements]
  : never;

type Member<
  Element,
  Input,
  At extends Stage,
  Kind = Short<Get<Element, 'type'>>,
  Type = Short<Get<Input, 'type'>>,
> = Input extends ServerOnly
  ? unknown
  : Type extends 'collection' | 'collectioninputfilter'
    ? Row<Element, Get<Input, 'input_filter'>, At>[]
    : Kind extends 'collection'
      ? Type extends 'arrayinput'
        ? Leaf<undefined, Input, At>
        : Row<Element, undefined, At>[]
      : Type extends 'optionalinputfilter'
        ? Group<Element, Input, At> | (At extends 'values' ? null : never)
        : Type extends 'inputfilter' | 'conditionalinputfilter'
          ? Group<Element, Input, At>
          : IsFieldset<Element> extends true
            ? Group<Element, undefined, Input extends object ? 'input' : At>
            : Leaf<Element, Input, At>;

type IsFieldset<Element> = Element extends { elements: object } | { fieldsets: object }
  ? true
  : Short<Get<Element, 'type'>> extends 'fieldset'
    ? true
    : false;

type Row<
  Collection,
  Filter,
  At extends Stage,
  Target = Get<Get<Collection, 'options'>, 'target_element'>,
> = Filter extends object ? Group<Target, Filter, At> : Member<Target, undefined, At>;

type Leaf<
  Element,
  Input,
  At extends Stage,
  Kind = Short<Get<Element, 'type'>>,
  Type = Short<Get<Input, 'type'>>,
> = 'file' extends Kind | (Type extends 'fileinput' ? 'file' : never)
  ?
      | (IsOn<Get<Get<Element, 'attributes'>, 'multiple'>> extends true ? File[] : File)
      | (At extends 'input' ? null : Absent<Kind, Input>)
  : IsList<Element, Kind> extends true
    ? At extends 'input'
      ? string[]
      : (IsExact extends true ? Chosen<Element, Input> : string)[] | Absent<Kind, Input>
    : Type extends 'arrayinput'
      ? (At extends 'input' ? string : Filtered<string, Get<Input, 'filters'>>)[]
      : At extends 'input'
        ? Kind extends keyof DateParts
          ? Record<DateParts[Kind], string>
          : Sent<Element, Kind> | ([Kind, IsExact] extends ['checkbox', true] ? boolean : never)
        : Filtered<
            Filtered<
              Accepted<Element, Input, Kind> | Absent<Kind, Flags<Element, Input>>,
              Get<Get<Element, 'input'>, 'filters'>
            >,
            Get<Input, 'filters'>
          >;

/** A declared input's flags replace those of the element's own `input`. */
type Flags<Element, Input> = Input extends object
  ? Input
  : Element extends { input: { required: infer Required } }
    ? { required: Required }
    : undefined;

/** Nothing says what a field without an element holds, nor one of a kind that isn't built in. */
type Sent<Element, Kind> = Element extends object
  ? Kind extends TextKind | RuledKind | keyof DateParts
    ? string
    : unknown
  : unknown;

type IsExact = FormTypeOptions extends { exact: true } ? true : false;

/** What passes of the values that a control sends. `string & {}` lets any text in, and still has an editor list the choices. */
type Accepted<Element, Input, Kind, Choice = Chosen<Element, Input>> = Kind extends 'select' | 'radio'
  ? string extends Choice
    ? string
    : Choice | Blank<Flags<Element, Input>> | (IsExact extends true ? never : string & {})
  : Sent<Element, Kind>;

/** The empty text, for a field that may be left blank. */
type Blank<Input> =
  null extends Absent<'select', Input> ? '' : true extends IsOn<Get<Input, 'allow_empty'>> ? '' : never;

/** The values of an element's choices, or `string` if they aren't known or aren't enforced. */
type Chosen<
  Element,
  Input,
  Options = Get<Element, 'options'>,
  Choices = ChoiceValues<Get<Options, 'value_options'>>,
> = true extends IsOn<Get<Options, 'disable_inarray_validator'>> | ChangesText<Get<Input, 'filters'>>
  ? string
  : [Choices] extends [never]
    ? string
    : Choices | (true extends IsOn<Get<Options, 'use_hidden_element'>> ? HiddenChoice<Element, Options> : never);

type HiddenChoice<Element, Options> =
  Short<Get<Element, 'type'>> extends 'select'
    ? never
    : Options extends { unchecked_value: infer Value }
      ? AsText<Value>
      : '';

/** Whether a filter may make other text of a choice. */
type ChangesText<Filters> = Filters extends readonly (infer Filter)[]
  ? Short<Get<Filter, 'name'>> extends 'stringtrim' | 'tonull' | 'null'
    ? false
    : true
  : false;

type ChoiceValues<List> = List extends readonly unknown[]
  ? { [Key in keyof List]: ChoiceValue<Key, List[Key]> }[number]
  : List extends object
    ? { [Key in keyof List]: ChoiceValue<Key, List[Key]> }[keyof List]
    : never;

type ChoiceValue<Key, Item> = Item extends { options: infer Group }
  ? ChoiceValues<Group>
  : AsText<Item extends { value: infer Value } ? Value : Key>;

type AsText<Value> = Value extends string | number ? (number extends Value ? string : `${Value}`) : string;

type IsList<Element, Kind> = Kind extends 'multicheckbox'
  ? true
  : Kind extends 'select'
    ? IsOn<Get<Get<Element, 'attributes'>, 'multiple'>>
    : false;

/** The controls of a date select. Its own filter joins them into text. */
interface DateParts {
  monthselect: 'year' | 'month';
  dateselect: DateParts['monthselect'] | 'day';
  datetimeselect: DateParts['dateselect'] | 'hour' | 'minute' | 'second';
}

type TextKind =
  | undefined
  | 'element'
  | 'text'
  | 'textarea'
  | 'password'
  | 'hidden'
  | 'search'
  | 'submit'
  | 'reset'
  | 'button'
  | 'image';

type RuledKind =
  | 'tel'
  | 'email'
  | 'url'
  | 'number'
  | 'range'
  | 'color'
  | 'date'
  | 'datetime'
  | 'datetimelocal'
  | 'time'
  | 'week'
  | 'month'
  | 'checkbox'
  | 'radio'
  | 'select'
  | 'multicheckbox'
  | 'csrf'
  | 'hash';

/** `null` for a field that need not be sent. */
type Absent<Kind, Input> = Input extends { required: infer Required }
  ? IsOn<Required> extends true
    ? never
    : null
  : Input extends object
    ? true extends IsOn<Get<Input, 'allow_empty'>>
      ? null
      : never
    : Kind extends RuledKind
      ? never
      : null;

type Filtered<Value, Filters> = Filters extends readonly [infer First, ...infer Rest]
  ? Filtered<Cast<Value, First>, Rest>
  : Filters extends readonly [] | null | undefined
    ? Value
    : unknown;

type Cast<Value, Filter, Name = Short<Get<Filter, 'name'>>> = Filter extends (value: never) => infer Result
  ? unknown extends Result
    ? unknown
    : Awaited<Result>
  : Filter extends ServerOnly
    ? unknown
    : Name extends keyof DateParts
      ? string | null
      : Name extends 'toint' | 'int' | 'tofloat'
        ? number | Extract<Value, null>
        : Name extends 'boolean'
          ? boolean | (Get<Get<Filter, 'options'>, 'casting'> extends false ? Value : never)
          : Name extends 'tonull' | 'null' | `${'allow' | 'deny' | 'white' | 'black'}list`
            ? Value | null
            : Name extends 'numberparse'
              ? Value | number
              : Name extends TextFilter
                ? Value
                : unknown;

type TextFilter =
  | `${'string' | 'strip' | 'word'}${string}`
  | `${'camelcase' | 'dash' | 'separator' | 'underscore'}to${string}`
  | 'alnum'
  | 'alpha'
  | 'digits'
  | 'basename'
  | 'dir'
  | 'realpath'
  | 'htmlentities'
  | 'uppercasewords'
  | 'pregreplace'
  | 'urinormalize'
  | 'forceurischeme'
  | 'datetimeformatter';
