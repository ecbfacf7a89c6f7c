/* Calls the driver through ODBC's own headers, narrow and with -DUNICODE. */
#include <windows.h>

#include <sql.h>
#include <sqlext.h>
#include <stdio.h>

static SQLHSTMT statement;

static void describe(const char *call, SQLUSMALLINT column, BOOL has_buffer, SQLSMALLINT size)
{
    SQLTCHAR name[8] = {1, 1, 1, 1, 1, 1, 1, 1};
    SQLSMALLINT length = -9, type = -9, digits = -9, nullable = -9;
    SQLULEN width = 9;
    SQLRETURN result = SQLDescribeCol(statement, column, has_buffer ? name : NULL, size, &length, &type,
                                      &width, &digits, &nullable);

    printf("%s: %d, length %d, %d %d %d %d,", call, result, length, type, (int)width, digits, nullable);
    for (int i = 0; i < 8 && name[i] != 1; i++)
        printf(" %x", name[i]);
    printf("\n");
}

int main(void)
{
    SQLTCHAR *query = (SQLTCHAR *)TEXT("SELECT id, a表示");

    SQLAllocStmt(NULL, &statement);
    printf("no handle: %d\n", SQLExecDirect(NULL, query, SQL_NTS));
    printf("no text: %d\n", SQLExecDirect(statement, NULL, SQL_NTS));
    printf("a length of -1: %d\n", SQLExecDirect(statement, query, -1));
    printf("counted: %d\n", SQLExecDirect(statement, query, 8));
    describe("its column", 1, TRUE, 8);
    describe("beyond it", 2, TRUE, 8);
    printf("terminated: %d\n", SQLExecDirect(statement, query, SQL_NTS));
    describe("ample", 2, TRUE, 8);
    describe("overstated", 2, TRUE, 32767);
    describe("3 units", 2, TRUE, 3);
    describe("4 units", 2, TRUE, 4);
    describe("no room", 2, TRUE, 0);
    describe("no buffer", 2, FALSE, 8);
    describe("a negative size", 2, TRUE, -1);
    printf("nothing wanted: %d\n", SQLDescribeCol(statement, 1, NULL, 0, NULL, NULL, NULL, NULL, NULL));
    return SQLFreeHandle(SQL_HANDLE_STMT, statement);
}
