divert(-1)
# Macros that write a table of stations.

define(`count', 0)
define(`next', `define(`count', incr(count))count')

dnl station(NAME, DEPTH) gives one row.
define(`station', `next: $1 ifelse($2, `', `unsounded', `$2 m')')

define(`each', `ifelse($#, 1, `station($1)',
  `station($1)
each(shift($@))')')

ifdef(`METRIC', `', `define(`METRIC', 1)')
include(`harbours.m4')
divert(0)dnl
station(`Dover', eval(6 * 2))
each(`Calais', `Ostend')

changequote([, ])dnl
# TIDES_CHECK_PROJ([ACTION-IF-MISSING])
# Looks for the projection library.
AC_DEFUN([TIDES_CHECK_PROJ], [
  AC_ARG_WITH([proj],
    [AS_HELP_STRING([--with-proj=DIR], [where PROJ is installed])],
    [proj_prefix=$withval],
    [proj_prefix=/usr])

  saved_flags="$CPPFLAGS"
  if test -d "$proj_prefix/include"; then
    CPPFLAGS="$CPPFLAGS -I$proj_prefix/include"
  fi
  dnl The header alone tells the version.
  AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[
#include <proj.h>
  ]], [[return PROJ_VERSION_MAJOR < 8;]])],
    [AC_DEFINE([HAVE_PROJ], 1, [Whether PROJ is there.])],
    [m4_default([$1], [AC_MSG_ERROR([PROJ is missing])])])
  CPPFLAGS=$saved_flags
])
