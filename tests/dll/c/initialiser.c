/* An initialiser, and no symbol. */
#include "shared.h"

__attribute__((constructor)) static void start(void) { Note(C_INITIALISER); }
