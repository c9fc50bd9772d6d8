//! Zip archives: what they hold, and whether their sizes are true.

use std::io::{self, Cursor, Read, Seek};

use zip::{CompressionMethod, ZipArchive};

use super::limits::{check_bytes, damaged, listed, locked, not_read};
use super::watch::Watch;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::io::wording::{refuse, say, shown};

pub(super) const WHAT: &str = "zip archive or workbook";

/// A file in an archive.
pub(super) struct Member {
    pub(super) name: String,
    pub(super) size: u64,
    index: usize,
    start: u64,
    packed_size: u64,
    is_deflated: bool,
}

pub(super) enum Contents {
    Xlsx,
    Ods,
    One(Member),
}

/// Unpacks every file once, and keeps nothing. After that, the sizes can be trusted.
pub(super) fn survey(bytes: &[u8], watch: &Watch) -> Result<Contents> {
    let mut archive = open(bytes, watch)?;
    let mut members = members(&mut archive)?;
    let has = |name: &str| members.iter().any(|member| member.name.eq_ignore_ascii_case(name));
    let workbook = if has("xl/workbook.bin") {
        return Err(not_read("a binary Excel workbook (.xlsb); save it as .xlsx or CSV"));
    } else if has("_rels/.rels") && !has("word/document.xml") && !has("ppt/presentation.xml") {
        Some(Contents::Xlsx)
    } else {
        (has("mimetype") && has("META-INF/manifest.xml")).then_some(Contents::Ods)
    };
    if workbook.is_none() {
        members.retain(|member| !is_clutter(&member.name));
        check_is_one(&members)?;
    }
    check_bytes(members.iter().fold(0, |sum, member| member.size.saturating_add(sum)))?;
    for member in &members {
        let file = archive.by_index(member.index).map_err(broken)?;
        if io::copy(&mut file.take(member.size + 1), &mut io::sink()).map_err(broken)?
            != member.size
        {
            return Err(broken(format!("{} has not the size that is stated", shown(&member.name))));
        }
    }
    Ok(workbook.unwrap_or_else(|| Contents::One(members.swap_remove(0))))
}

pub(super) fn open(bytes: &[u8], watch: &Watch) -> Result<ZipArchive<impl Read + Seek>> {
    ZipArchive::new(watch.reader(bytes)).map_err(broken)
}

fn broken(cause: impl std::fmt::Display) -> Error {
    damaged(WHAT, cause)
}

fn members(archive: &mut ZipArchive<impl Read + Seek>) -> Result<Vec<Member>> {
    let mut members = memory::with_capacity(archive.len())?;
    for index in 0..archive.len() {
        let file = archive.by_index_raw(index).map_err(broken)?;
        let is_deflated = file.compression() == CompressionMethod::Deflated;
        if file.encrypted() {
            return Err(locked());
        }
        if !is_deflated && file.compression() != CompressionMethod::Stored {
            return Err(not_read("a zip archive with another compression than Deflate; unpack it"));
        }
        members.push(Member {
            name: file.name().map_err(broken)?.replace('\\', "/"),
            size: file.size(),
            index,
            start: file.data_start().ok_or_else(|| broken("a file has no start"))?,
            packed_size: file.compressed_size(),
            is_deflated,
        });
    }
    Ok(members)
}

/// Folders, and what macOS adds unasked.
fn is_clutter(name: &str) -> bool {
    let last = name.rsplit('/').next().unwrap_or_default();
    name.starts_with("__MACOSX/") || matches!(last, "" | ".DS_Store") || last.starts_with("._")
}

fn check_is_one(members: &[Member]) -> Result<()> {
    match members.len() {
        0 => Err(not_read("a zip archive with no file in it")),
        1 => Ok(()),
        count => {
            let sentence = "this zip archive holds {count} files ({names}); unpack the one to read";
            let names = listed(members.iter().map(|member| member.name.as_str()));
            refuse(1, say("several_files", sentence).count("count", count).text("names", names))
        }
    }
}

impl Member {
    /// The file, unpacked as it is read from the bytes of its archive.
    pub(super) fn stream(&self, archive: Vec<u8>) -> Box<dyn Read> {
        let mut archive = Cursor::new(archive);
        archive.set_position(self.start);
        let packed = archive.take(self.packed_size);
        if self.is_deflated {
            Box::new(flate2::bufread::DeflateDecoder::new(packed).take(self.size))
        } else {
            Box::new(packed.take(self.size))
        }
    }
}
