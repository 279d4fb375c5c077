/** The run could not be made, for a cause that the user can mend. The command prints it and exits with 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
