// The protocol's own exception codes.
export const requestNotReady = 101;
export const responseNotComplete = 102;
export const redirection = 103;
export const clientError = 104;
export const serverError = 105;
export const missingArguments = 106;
export const invalidArgument = 107;
export const unknownError = 108;
export const incompatibleVersion = 109;
