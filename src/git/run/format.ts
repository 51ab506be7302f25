/**
 * One map of field names to placeholders gives both Git's `--format` and its parser. Fields end in
 * NUL, which none can contain; Git adds a newline after each whole record.
 */
export class RecordFormat<Field extends string> {
  readonly argument: string;
  private readonly fields: Field[];

  constructor(placeholders: Record<Field, string>) {
    this.fields = Object.keys(placeholders) as Field[];
    this.argument = `--format=${this.fields.map((field) => `${placeholders[field]}%x00`).join('')}`;
  }

  /**
   * Returns a function to call with each NUL-terminated value. Under `--raw -z` a record is followed
   * by pairs of a line that starts with a colon and a path; those go to `onDiffValue`.
   */
  parser(
    onRecord: (record: Record<Field, string>) => void,
    onDiffValue?: (value: string) => void,
  ): (value: string) => void {
    let record = {} as Record<Field, string>;
    let index = 0;
    let isPath = false;
    return (raw) => {
      const value = index === 0 && !isPath && raw.startsWith('\n') ? raw.slice(1) : raw;
      if (onDiffValue && index === 0 && (isPath || !/^\w/.test(value))) {
        if (value !== '') onDiffValue(value);
        isPath = !isPath && value !== '';
        return;
      }
      const field = this.fields[index];
      if (field) record[field] = value;
      index = (index + 1) % this.fields.length;
      if (index > 0) return;
      onRecord(record);
      record = {} as Record<Field, string>;
    };
  }
}
