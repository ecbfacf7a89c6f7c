/* An export, and no symbol. */
#ifdef _MSC_VER
#pragma comment(linker, "/export:Forwarded=kernel32.GetCurrentProcessId")
#else
__asm__(".section .drectve\n.ascii \" -export:Forwarded=kernel32.GetCurrentProcessId\"\n.text");
#endif
