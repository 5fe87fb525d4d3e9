/* Writes fronts. They are files in memory, so nothing is stored and nothing goes stale. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include "bare.h"
#include "front.h"

enum { MAX_FLINTS = 16, NAME_ROOM = 128, CLOSE_ON_EXEC = 1 };

struct identity { dev_t device; ino_t inode; };

/* A FLINT that this process has asked for. */
static struct flint {
    struct identity file, front_file;
    bool is_refused;
    char front[NAME_ROOM];
    /* Ballast is bound to one FLINT, so each but the first gets a copy of it. */
    char copy[NAME_ROOM];
} flints[MAX_FLINTS];
static size_t flint_count;
static const struct flint *first_served;

static struct image {
    Elf64_Ehdr header;
    Elf64_Phdr segments[3];
    Elf64_Dyn dynamic[12];
    Elf64_Sym no_symbol;
    Elf64_Word hash[4];
    char names[4 * PATH_ROOM];
} image = {
    .header = {
        .e_ident = { ELFMAG0, ELFMAG1, ELFMAG2, ELFMAG3, ELFCLASS64, ELFDATA2LSB, EV_CURRENT },
        .e_type = ET_DYN, .e_machine = MACHINE, .e_version = EV_CURRENT, .e_ehsize = sizeof(Elf64_Ehdr),
        .e_phoff = offsetof(struct image, segments), .e_phentsize = sizeof(Elf64_Phdr), .e_phnum = 3,
    },
    .segments = {
        { .p_type = PT_LOAD, .p_flags = PF_R | PF_W, .p_filesz = sizeof image, .p_memsz = sizeof image, .p_align = 1 << 16 },
        { .p_type = PT_DYNAMIC, .p_flags = PF_R | PF_W, .p_offset = offsetof(struct image, dynamic),
          .p_vaddr = offsetof(struct image, dynamic), .p_filesz = sizeof image.dynamic, .p_memsz = sizeof image.dynamic },
        /* Without this, the loader would make the stack executable. */
        { .p_type = PT_GNU_STACK, .p_flags = PF_R | PF_W },
    },
    .dynamic = {
        { DT_STRTAB, { offsetof(struct image, names) } }, { DT_STRSZ, { sizeof image.names } },
        { DT_SYMTAB, { offsetof(struct image, no_symbol) } }, { DT_SYMENT, { sizeof(Elf64_Sym) } },
        { DT_HASH, { offsetof(struct image, hash) } },
        /* If the front were unloaded, the next client would find the real FLINT under its soname. */
        { DT_FLAGS_1, { DF_1_NODELETE } },
    },
    .hash = { 1, 1, 0, 0 },
};
enum { FIRST_NAME_ENTRY = 6 };

static bool identify(const char *path, struct identity *identity)
{
    struct stat status;
    if (system_call(SYS_newfstatat, AT_FDCWD, (long) path, (long) &status, 0) < 0)
        return false;
    *identity = (struct identity) { status.st_dev, status.st_ino };
    return true;
}

static bool is_same_file(struct identity first, struct identity second)
{
    return first.device == second.device && first.inode == second.inode;
}

/* Creates a file in memory and writes its path to `name`. The loader tells libraries apart by their paths, and a
   descriptor's number can come again, so each path has one more slash than the last. A debugger opens the path too,
   so that names the process by its number. */
static long create(const char *label, char name[NAME_ROOM])
{
    static size_t created;
    struct text path = { name, NAME_ROOM, 0, false };
    struct identity reached;
    long descriptor = system_call(SYS_memfd_create, (long) label, CLOSE_ON_EXEC, 0, 0);
    char process[16];
    long digits = system_call(SYS_readlinkat, AT_FDCWD, (long) "/proc/self", (long) process, sizeof process);
    add(&path, "/proc/");
    add_bytes(&path, process, digits > 0 ? digits : 0);
    add(&path, "/fd/");
    for (size_t slashes = created++; slashes; slashes--)
        add(&path, "/");
    add_number(&path, descriptor);
    return descriptor >= 0 && !path.is_cut && identify(name, &reached) ? descriptor : -1;
}

static bool copy_library(const char *library, char name[NAME_ROOM])
{
    long source = system_call(SYS_openat, AT_FDCWD, (long) library, O_RDONLY | O_CLOEXEC, 0), sent;
    long target = create("libballast-flint3.so", name);
    do
        sent = system_call(SYS_sendfile, target, source, 0, 1 << 30);
    while (sent > 0);
    system_call(SYS_close, source, 0, 0, 0);
    return sent == 0;
}

/* Has the system read a library in the background. Otherwise a function's first call waits for its scattered pages one by
   one, which takes milliseconds if they are not in memory. One request reads at most the disk's window, usually 128 kB. */
static void read_ahead(const char *path)
{
    enum { WINDOW = 1 << 17 };
    long file = system_call(SYS_openat, AT_FDCWD, (long) path, O_RDONLY | O_CLOEXEC, 0);
    if (file < 0)
        return;
    long size = system_call(SYS_lseek, file, 0, SEEK_END, 0);
    for (long offset = 0; offset < size; offset += WINDOW)
        system_call(SYS_fadvise64, file, offset, WINDOW, POSIX_FADV_WILLNEED);
    system_call(SYS_close, file, 0, 0, 0);
}

/* Starts the name of the next entry of the dynamic section. */
static void begin_name(Elf64_Dyn **entry, Elf64_Sxword tag, struct text *names)
{
    add_bytes(names, "", 1);
    *(*entry)++ = (Elf64_Dyn) { tag, { names->used } };
}

static bool write_front(struct flint *flint, const char *path, const char *soname, const char *library, const char *search_path)
{
    struct text names = TEXT_IN(image.names);
    Elf64_Dyn *entry = image.dynamic + FIRST_NAME_ENTRY;
    const char *name = file_name(path);
    begin_name(&entry, DT_SONAME, &names);
    add(&names, *soname ? soname : name);
    begin_name(&entry, DT_NEEDED, &names);
    add(&names, library);
    begin_name(&entry, DT_NEEDED, &names);
    add_bytes(&names, name == path ? "." : path, name == path ? 1 : name - path - 1);
    add(&names, BEHIND_FRONT);
    add(&names, name);
    if (*search_path)
        begin_name(&entry, DT_RPATH, &names), add(&names, search_path);
    entry->d_tag = DT_NULL;
    long descriptor = names.is_cut ? -1 : create("ballast-front", flint->front);
    return system_call(SYS_write, descriptor, (long) &image, sizeof image, 0) == sizeof image
        && identify(flint->front, &flint->front_file);
}

static const char *refuse(struct flint *flint, const char *path, const char *version, const char *cause)
{
    static char line[PATH_ROOM + 256];
    struct text text = TEXT_IN(line);
    const char *parts[] = { "ballast: FLINT ", version, " at ", path, " runs on its own code: ", cause, "\n" };
    for (size_t index = 0; index < sizeof parts / sizeof *parts; index++)
        add(&text, parts[index]);
    system_call(SYS_write, STDERR_FILENO, (long) line, text.used, 0);
    if (flint)
        flint->is_refused = true;
    return NULL;
}

const char *ballast_front(const char *path, const char *library, const char *search_path)
{
    struct flint_file found;
    struct identity file, other;
    enum release release = ballast_inspect(path, &found);
    if (release == NO_FLINT || release == FLINT_2 || !identify(path, &file))
        return NULL;

    struct flint *flint = flints;
    while (flint < flints + flint_count && !is_same_file(flint->file, file))
        flint++;
    if (flint == flints + MAX_FLINTS)
        return refuse(NULL, path, found.version, "the process has too many FLINTs");
    if (flint == flints + flint_count)
        flint->file = file, flint_count++;
    if (flint->is_refused)
        return NULL;
    /* The client may have closed the front's descriptor. */
    if (*flint->front && identify(flint->front, &other) && is_same_file(other, flint->front_file))
        return flint->front;

    if (release == UNKNOWN_FLINT)
        return refuse(flint, path, found.version, "Ballast knows the layouts of the releases 3.0 to 3.6 only");
    if (!identify(library, &other))
        return refuse(flint, path, found.version, "libballast-flint3.so is missing");
    read_ahead(library);
    first_served = first_served ? first_served : flint;
    bool has_library = flint == first_served || *flint->copy || copy_library(library, flint->copy);
    if (!has_library || !write_front(flint, path, found.soname, flint == first_served ? library : flint->copy, search_path))
        return refuse(flint, path, found.version, "no file can be made in memory, or /proc is not mounted");
    return flint->front;
}
