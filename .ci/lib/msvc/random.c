/* bcryptprimitives.dll, which Rust's std imports and Wine 8 lacks. */
unsigned char __stdcall SystemFunction036(void *, unsigned long);

int __stdcall ProcessPrng(void *bytes, __SIZE_TYPE__ len)
{
    return SystemFunction036(bytes, len);
}
