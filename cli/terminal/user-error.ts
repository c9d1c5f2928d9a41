/** A failure the user can mend. Its message says what happened and what to do; no stack is printed. */
export class UserError extends Error {
  static async reporting(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(error.message);
      process.exitCode = 1;
    }
  }
}

/** The command was typed wrongly. Its message is followed by the command's usage. */
export class UsageError extends Error {}
