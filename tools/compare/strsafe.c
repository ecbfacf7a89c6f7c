/* MinGW's strsafe.h as a DLL: this macro turns its inline routines into exported ones. */
#define __CRT_STRSAFE_IMPL
#define STRSAFE_NO_DEPRECATE
#include <strsafe.h>
