/* Only the half-ported DLL is offered this file, and would not link with it. */
int Missing(void);

int Unused(void) { return Missing(); }
