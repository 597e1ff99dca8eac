//! Writing files so that a crash leaves either the old file or the whole new one.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::{Error, Result};

pub(crate) fn create_folder(path: &Path) -> Result<()> {
    std::fs::create_dir_all(path).map_err(|cause| Error::writing(path, cause))
}

/// Reads a file that people edit by hand, such as rules, a template or the settings.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    const LIMIT: u64 = 8 << 20;
    let bytes = read(path, LIMIT)?;
    let encoding =
        encoding_rs::Encoding::for_bom(&bytes).map_or(encoding_rs::UTF_8, |(encoding, _)| encoding);
    match encoding.decode_with_bom_removal(&bytes) {
        (text, false) => Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
        (text, true) => {
            let line = crate::toml_error::line_of(&text, text.find('\u{fffd}').unwrap_or_default());
            Err(Error::invalid(format!(
                "{}, line {line}: this is not UTF-8 text. Save the file as UTF-8.",
                path.display()
            )))
        }
    }
}

/// The files directly in a folder that have one of these endings, by name. Hidden and lock files are left out.
pub(crate) fn list(folder: &Path, endings: &[&str]) -> Result<Vec<PathBuf>> {
    let entries =
        std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|cause| Error::reading(folder, cause))?;
    paths.retain(|path| {
        !is_hidden(path)
            && path.is_file()
            && path.extension().is_some_and(|own| endings.iter().any(|it| own.eq_ignore_ascii_case(it)))
    });
    paths.sort();
    Ok(paths)
}

/// Reads at most `limit` bytes, and refuses a longer file.
pub(crate) fn read(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes));
    if read.map_err(|cause| unreadable(path, cause))? as u64 > limit {
        let (name, megabytes) = (path.display(), limit >> 20);
        return Err(Error::invalid(format!(
            "{name} is larger than the limit of {megabytes} MB. Split it into several files."
        )));
    }
    Ok(bytes)
}

pub(crate) fn unreadable(path: &Path, cause: std::io::Error) -> Error {
    if is_in_use(&cause) { in_use(path) } else { Error::reading(path, cause) }
}

/// Windows' ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION, as for a file that is open in Excel.
fn is_in_use(cause: &std::io::Error) -> bool {
    cfg!(windows) && matches!(cause.raw_os_error(), Some(32 | 33))
}

fn in_use(path: &Path) -> Error {
    Error::io(msg!("error-in-use", path = path))
}

/// The files that `*` and `?` stand for, as Windows' shells leave these to the program.
/// Hidden and lock files are left out. A path that exists or matches nothing stands for itself.
pub(crate) fn expand(path: &Path) -> Vec<PathBuf> {
    let pattern = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists());
    let options = glob::MatchOptions { case_sensitive: false, ..glob::MatchOptions::new() };
    let found = pattern.and_then(|text| glob::glob_with(&text.replace('[', "[[]"), options).ok());
    let found: Vec<_> = found.into_iter().flatten().flatten().filter(|path| !is_hidden(path)).collect();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']))
}

/// The folder that holds `path`.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether two paths lead to one file, which need not exist yet.
pub(crate) fn is_same(one: &Path, other: &Path) -> bool {
    let real = |path: &Path| {
        path.canonicalize()
            .ok()
            .or_else(|| Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?)))
    };
    real(one).is_some_and(|path| Some(path) == real(other))
}

/// Lets `fill` write a hidden file beside `path`, then moves it into place.
pub(crate) fn replace(path: &Path, fill: impl FnOnce(&mut NamedTempFile) -> Result<()>) -> Result<()> {
    let builder = &mut tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file =
        builder.tempfile_in(folder_of(path)).map_err(|cause| Error::writing(path, cause.kind()))?;
    fill(&mut file)?;
    file.as_file().sync_all().map_err(|cause| Error::writing(path, cause))?;
    file.persist(path).map_err(|cause| {
        // Windows says only "access denied" here. Opening the file tells why.
        let is_held =
            cfg!(windows) && std::fs::File::options().write(true).open(path).is_err_and(|it| is_in_use(&it));
        if is_held { in_use(path) } else { Error::writing(path, cause.error) }
    })?;
    Ok(())
}

/// Writes files into a folder, unless one would replace a file that differs. Returns how many.
pub(crate) fn write_new<'a>(folder: &Path, files: impl Iterator<Item = (&'a str, &'a str)>) -> Result<usize> {
    let files: Vec<_> = files.map(|(name, text)| (folder.join(name), text.as_bytes())).collect();
    if let Some((path, _)) = files.iter().find(|(path, new)| std::fs::read(path).is_ok_and(|old| old != *new))
    {
        return Err(Error::invalid(format!(
            "{} exists, and would be overwritten. Name an empty folder.",
            path.display()
        )));
    }
    for (path, bytes) in &files {
        create_folder(folder_of(path))?;
        write(path, bytes)?;
    }
    Ok(files.len())
}

pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, |file| file.write_all(bytes).map_err(|cause| Error::writing(path, cause.kind())))
}
