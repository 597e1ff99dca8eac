/* For tests only: stands in for the programs around keelwatch on a Windows desktop.
 *
 *   desktop URL                the browser: writes the address to the file "opened"
 *   desktop click PROGRAM      Explorer: starts the program with a console of its own
 *   desktop hold FILE COMMAND  Excel: keeps the file to itself while the command runs
 */
#include <stdio.h>
#include <string.h>
#include <windows.h>

int main(int count, char **arguments) {
    STARTUPINFOA start = {.cb = sizeof start};
    PROCESS_INFORMATION child;
    DWORD status = 1;
    if (count == 2) {
        FILE *opened = fopen("opened", "w");
        return !opened || fputs(arguments[1], opened) < 0 || fclose(opened);
    }
    if (count == 3 && !strcmp(arguments[1], "click"))
        return !CreateProcessA(NULL, arguments[2], NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, NULL, &start, &child);
    if (count == 4 && !strcmp(arguments[1], "hold")
        && CreateFileA(arguments[2], GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL) != INVALID_HANDLE_VALUE
        && CreateProcessA(NULL, arguments[3], NULL, NULL, TRUE, 0, NULL, NULL, &start, &child)) {
        WaitForSingleObject(child.hProcess, INFINITE);
        GetExitCodeProcess(child.hProcess, &status);
    }
    return (int)status;
}
