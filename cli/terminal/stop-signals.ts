/** Ctrl-C, a request to end, the terminal's window closing, and Windows' Ctrl-Break. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];
