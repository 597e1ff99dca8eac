//! Scans and photographs: by command, in backups and exports, and on the web.

use crate::site::*;
use crate::support::*;

const PDF: &[u8] = b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\r\n\0a scan\n%%EOF\n";
const PNG: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR a photograph";
const HTML: &[u8] = b"<!DOCTYPE html><html><script>alert(1)</script></html>";
const SVG: &[u8] = b"<svg xmlns=\"http://www.w3.org/2000/svg\"><script>alert(1)</script></svg>";
const PAGE: &str = "/vessels/02300001/attachments";

/// The example vessel with one work and one finding, and two files to attach.
fn yard() -> Yard {
    let yard = Yard::with(&[
        VESSELS,
        CERTIFICATES,
        "eni,date,component,action\n02300001,2025-03-01,wheelhouse,repaired\n",
        "eni,date,requirement,result\n02300001,2026-04-01,8.02-4,not-met\n",
    ]);
    yard.write("scan.pdf", PDF);
    yard.write("photo.png", PNG);
    yard
}

fn with_one_on_each() -> Yard {
    let yard = yard();
    for line in ["scan.pdf", "scan.pdf --certificate 2", "photo.png --work 1", "photo.png --finding 1"] {
        yard.ok(&format!("attachment add Example {line}"));
    }
    yard
}

fn listed(yard: &Yard) -> Vec<String> {
    let mut lines = yard.records("attachment", "name attached_to");
    lines.sort();
    lines
}

/// The bytes of the first attachment with a name.
#[track_caller]
fn saved(yard: &Yard, name: &str) -> Vec<u8> {
    let _ = std::fs::remove_file(yard.path("saved"));
    let id = &find(&yard.json("attachment list Example")["attachments"], "name", name)["id"].clone();
    yard.ok(&format!("attachment save {id} saved"));
    std::fs::read(yard.path("saved")).unwrap()
}

fn pdf_of(size: usize) -> Vec<u8> {
    let mut bytes = PDF.to_vec();
    bytes.resize(size, b' ');
    bytes
}

#[test]
fn a_file_is_attached_to_a_vessel_or_a_record_and_comes_back_unchanged() {
    let yard = with_one_on_each();
    yard.ok("attachment add Example scan.pdf");
    assert_eq!(
        listed(&yard),
        [
            "photo.png|finding 2026-04-01 8.02-4",
            "photo.png|work 2025-03-01 wheelhouse repaired",
            "scan.pdf|",
            "scan.pdf|certificate renewed 2024-06-01"
        ]
    );
    assert_eq!([saved(&yard, "scan.pdf"), saved(&yard, "photo.png")], [PDF, PNG]);
    says(&yard.ok("attachment list"), &["02300001", "scan.pdf", "photo.png"]);

    says(&yard.fails("attachment save 1 photo.png"), &["photo.png"]);
    assert_eq!(std::fs::read(yard.path("photo.png")).unwrap(), PNG);
    yard.ok("attachment remove 1");
    assert!(!listed(&yard).contains(&"scan.pdf|".to_owned()));
    assert_eq!(saved(&yard, "scan.pdf"), PDF);
    says(&yard.fails("attachment save 1 gone.pdf"), &["attachment list"]);
}

#[test]
fn another_vessels_record_takes_no_attachment() {
    let yard = yard();
    yard.ok("vessel add 02300002 --name Other --type tug");
    says(&yard.fails("attachment add Other scan.pdf --work 1"), &["02300002", "work list"]);
    assert!(listed(&yard).is_empty());
}

#[test]
fn an_attachment_follows_its_record_when_the_date_is_corrected() {
    let yard = with_one_on_each();
    let before = listed(&yard);
    yard.ok("certificate edit 2 --date 2024-06-02");
    yard.ok("work edit 1 --date 2025-03-02");
    yard.ok("finding edit 1 --date 2026-04-02");
    assert_eq!(listed(&yard), before.iter().map(|it| it.replace("-01", "-02")).collect::<Vec<_>>());
    (0..3).for_each(|_| drop(yard.ok("undo")));
    assert_eq!(listed(&yard), before);
}

#[test]
fn only_a_pdf_or_a_picture_within_the_limit_is_taken() {
    let yard = yard();
    yard.write("settings.toml", "[web]\nupload_mb = 1\n");
    let add = "attachment add Example file.pdf --settings settings.toml";
    for (bytes, why) in [(HTML, "PDF"), (SVG, "PDF"), (b"", "PDF"), (&pdf_of((1 << 20) + 1), "1 MB")] {
        yard.write("file.pdf", bytes);
        says(&yard.fails(add), &["file.pdf", why]);
    }
    assert!(listed(&yard).is_empty());
    yard.write("file.pdf", pdf_of(1 << 20));
    yard.ok(add);
    assert_eq!(yard.records("attachment", "name size_kb"), ["file.pdf|1024"]);
}

#[test]
fn undo_takes_an_attachment_back_and_puts_a_removed_one_back() {
    let yard = yard();
    yard.ok("attachment add Example scan.pdf");
    yard.ok("attachment remove 1");
    assert!(listed(&yard).is_empty());
    yard.ok("undo");
    assert_eq!(saved(&yard, "scan.pdf"), PDF);
    yard.ok("undo");
    assert!(listed(&yard).is_empty());
}

#[test]
fn a_backup_holds_the_attachments() {
    let (yard, elsewhere) = (with_one_on_each(), Yard::new());
    yard.ok("backup copy.sqlite");
    elsewhere.ok(&format!("restore '{}'", yard.path("copy.sqlite").display()));
    assert_eq!(listed(&elsewhere), listed(&yard));
    assert_eq!([saved(&elsewhere, "scan.pdf"), saved(&elsewhere, "photo.png")], [PDF, PNG]);
}

#[test]
fn an_exported_folder_carries_them_to_a_new_registry() {
    let (yard, elsewhere) = (with_one_on_each(), Yard::new());
    yard.ok("export out");
    let files = files_in(&yard.path("out/attachments/02300001"));
    let mut contents: Vec<_> = files.iter().map(|file| std::fs::read(file).unwrap()).collect();
    contents.sort();
    assert_eq!(contents, [PDF, PNG]);

    let import = format!("import '{}'", yard.path("out").display());
    elsewhere.ok(&import);
    assert_eq!(listed(&elsewhere), listed(&yard));
    assert_eq!([saved(&elsewhere, "scan.pdf"), saved(&elsewhere, "photo.png")], [PDF, PNG]);
    let changes = elsewhere.ok("changes");
    elsewhere.ok(&import);
    assert_eq!(elsewhere.ok("changes"), changes);
}

#[test]
fn an_exported_file_that_was_changed_is_refused() {
    let (yard, elsewhere) = (yard(), Yard::with(&["eni,name,type\n02300009,Other,tug\n"]));
    yard.ok("attachment add Example scan.pdf");
    yard.ok("export out");
    std::fs::write(&files_in(&yard.path("out/attachments/02300001"))[0], pdf_of(100)).unwrap();
    says(&elsewhere.fails(&format!("import '{}'", yard.path("out").display())), &["scan.pdf"]);
    assert_eq!(elsewhere.records("vessel", "name"), ["Other"]);
}

fn upload(site: &Site, attached_to: &str, name: &str, file: &[u8]) -> Page {
    let part = |name: &str| format!("--cut\r\nContent-Disposition: form-data; name={name}\r\n\r\n");
    let head = format!(
        "{}{}\r\n{}{attached_to}\r\n{}",
        part("\"csrf\""),
        site.get(PAGE).hidden("csrf"),
        part("\"attached_to\""),
        part(&format!("\"file\"; filename=\"{name}\""))
    );
    let body = [head.as_bytes(), file, b"\r\n--cut--\r\n"].concat();
    site.send("POST", PAGE, &[("content-type", "multipart/form-data; boundary=cut")], &body)
}

#[test]
fn an_upload_is_served_so_that_nothing_in_it_can_run() {
    let site = Site::start(yard(), "");
    assert_eq!(upload(&site, "", "scan.pdf", PDF).status, 303);
    assert_eq!(upload(&site, "finding 2026-04-01 8.02-4", "photo.html", PNG).status, 303);
    assert_eq!(listed(&site.yard), ["photo.html.png|finding 2026-04-01 8.02-4", "scan.pdf|"]);

    let all = site.yard.json("attachment list");
    for (name, bytes, kind, how) in
        [("scan.pdf", PDF, "application/pdf", "attachment;"), ("photo.html.png", PNG, "image/png", "inline;")]
    {
        let digest = text(&find(&all["attachments"], "name", name)["digest"]);
        says(&site.ok(PAGE), &[name, digest]);
        let file = site.get(&format!("{PAGE}/{digest}"));
        assert_eq!((file.status, &file.bytes[..], file.header("content-type")), (200, bytes, kind));
        assert_eq!(file.header("x-content-type-options"), "nosniff");
        says(file.header("content-disposition"), &[how]);
        says(file.header("content-security-policy"), &["sandbox;", "default-src 'none'"]);
    }

    let scan = find(&all["attachments"], "name", "scan.pdf");
    assert_eq!(
        site.post(&site.get(PAGE), &format!("{PAGE}/remove"), &format!("id={}", scan["id"])).status,
        303
    );
    assert_eq!(site.get(&format!("{PAGE}/{}", text(&scan["digest"]))).status, 404);
}

#[test]
fn the_web_refuses_what_the_command_refuses() {
    let yard = yard();
    yard.write("settings.toml", "[web]\nupload_mb = 1\n");
    let site = Site::start(yard, "--settings settings.toml");
    for bytes in [HTML, SVG, b""] {
        let page = upload(&site, "", "file.pdf", bytes);
        assert_eq!(page.status, 422);
        says(&page.body, &["file.pdf"]);
    }
    assert_eq!(upload(&site, "finding 2020-01-01 8.02-4", "scan.pdf", PDF).status, 422);
    assert_eq!(upload(&site, "", "large.pdf", &pdf_of((1 << 20) + 1)).status, 413);
    assert!(listed(&site.yard).is_empty());
}
