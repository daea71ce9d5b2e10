// Node's failures, as the C library numbers them.

/** In WASI's order, from 1. */
const codes = `2BIG ACCES ADDRINUSE ADDRNOTAVAIL AFNOSUPPORT AGAIN ALREADY BADF BADMSG BUSY CANCELED CHILD CONNABORTED
  CONNREFUSED CONNRESET DEADLK DESTADDRREQ DOM DQUOT EXIST FAULT FBIG HOSTUNREACH IDRM ILSEQ INPROGRESS INTR INVAL IO
  ISCONN ISDIR LOOP MFILE MLINK MSGSIZE MULTIHOP NAMETOOLONG NETDOWN NETRESET NETUNREACH NFILE NOBUFS NODEV NOENT
  NOEXEC NOLCK NOLINK NOMEM NOMSG NOPROTOOPT NOSPC NOSYS NOTCONN NOTDIR NOTEMPTY NOTRECOVERABLE NOTSOCK NOTSUP NOTTY
  NXIO OVERFLOW OWNERDEAD PERM PIPE PROTO PROTONOSUPPORT PROTOTYPE RANGE ROFS SPIPE SRCH STALE TIMEDOUT TXTBSY XDEV`
  .split(/\s+/)
  .map((name) => `E${name}`);

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** EIO for a code that WASI lacks. */
export const errno = (code: string | undefined) => codes.indexOf(code ?? "") + 1 || codes.indexOf("EIO") + 1;

/** Gives what the action does, which is 0 if that is no number, or else its negated `errno`. */
export function attempt(action: () => unknown): number {
  try {
    const result = action();
    return typeof result === "number" ? result : 0;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return -errno(codeOf(error));
  }
}
