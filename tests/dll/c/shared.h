#pragma once
#define EXPORT __declspec(dllexport)

enum { DLL_MAIN = 1, C_INITIALISER = 10, CPP_INITIALISER = 100 };

#ifdef __cplusplus
extern "C"
#endif
void Note(int event);
