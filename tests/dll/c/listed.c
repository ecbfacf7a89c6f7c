/* Only listed.def exports these. */
int __stdcall Listed(int number) { return number + 1; }

int Nameless(void) { return 2; }

int Inner(void) { return 3; }

int ListedNumber = 4;
