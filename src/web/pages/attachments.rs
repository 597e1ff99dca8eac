//! A vessel's scans and photographs.

use serde_json::{Value, json};

use crate::fleet::{Attachment, Dossier, Record, Sheet};
use crate::intake::{Batch, Draft, Intent, Policy, Problem, Upload};
use crate::registry::Stored;
use crate::web::fields::{Field, Summary, explain};
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::{Request, SentFile};

/// Each record that can have attachments, by its link, in words.
fn subjects(stored: &[Stored], request: &Request) -> Vec<(String, String)> {
    let translator = request.translator();
    let each = stored.iter().filter(|it| Sheet::WITH_ATTACHMENTS.contains(&it.row.sheet)).map(|it| {
        let sheet = translator.locale.label(&format!("web-sheet-{}", it.row.sheet.name()));
        (it.row.link(), format!("{sheet}: {}", Summary::new(it, translator).lead))
    });
    each.collect()
}

pub(super) fn link(attachment: &Attachment) -> String {
    format!("/vessels/{}/attachments/{}", attachment.eni, attachment.digest)
}

pub(super) fn add_file(
    batch: &mut Batch,
    dossier: &Dossier,
    attached_to: Option<&str>,
    file: &SentFile,
    request: &Request,
) {
    let upload = Upload {
        eni: dossier.vessel.eni,
        attached_to,
        name: &file.name,
        bytes: &file.bytes,
        day: request.as_of,
    };
    batch.attach(
        upload,
        request.app.site.settings.upload_mb,
        request.place_of(&file.field),
        request.cell_reader(),
    );
}

fn page(dossier: &Dossier, problems: &[Problem], request: &Request) -> Outcome {
    let stored = request.registry.records_of(dossier.vessel.eni)?;
    let subjects = subjects(&stored, request);
    let mut listed: Vec<Value> = Vec::new();
    for Stored { id, row } in stored.iter().rev().filter(|it| it.row.sheet == Sheet::Attachments) {
        let Ok(it) = Attachment::from_cells(row.texts()) else { continue };
        let subject = subjects.iter().find(|(link, _)| Some(link.as_str()) == it.attached_to.as_deref());
        listed.push(json!({
            "id": id, "name": it.name, "link": link(&it), "date": it.date, "size_kb": it.size_kb.0,
            "subject": subject.map(|(_, words)| words),
            "author": request.registry.last_author(row, *id)?,
        }));
    }
    let chosen = request.field("attached_to").or(request.query("attached_to"));
    let fields = [Field {
        hint: Some(request.say(msg!("attachment-subject-hint"))),
        ..Field::select("attached_to", request.say(msg!("column-attached_to")), subjects, chosen)
    }];
    let errors = problems.iter().map(|it| explain(it, request)).collect::<Vec<_>>();
    let values = json!({
        "vessel": super::heading(dossier), "attachments": listed, "fields": fields, "errors": errors,
        "refused": !problems.is_empty(), "limit": request.app.site.settings.upload_mb,
    });
    request.page(
        "attachments",
        format!("{}: {}", dossier.vessel.name, request.say(msg!("web-sheet-attachments"))),
        values,
    )
}

fn save(dossier: &Dossier, batch: &Batch, request: &Request) -> Outcome {
    match request.submit(batch, Policy::on(request.as_of))? {
        plan if plan.accepted => {
            super::saved(&format!("/vessels/{}/attachments", dossier.vessel.eni), plan.changes.len())
        }
        plan => super::refused(page(dossier, &plan.problems, request)),
    }
}

pub(in crate::web) fn list(request: &Request) -> Outcome {
    page(&request.dossier()?, &[], request)
}

pub(in crate::web) fn add(request: &Request) -> Outcome {
    let (dossier, subject, mut batch) = (request.dossier()?, request.field("attached_to"), Batch::default());
    let known = subjects(&request.registry.records_of(dossier.vessel.eni)?, request);
    let refusal = match subject {
        _ if request.files.is_empty() => Some(msg!("attachment-no-file")),
        Some(link) if known.iter().all(|(own, _)| own != link) => Some(msg!("web-gone")),
        _ => None,
    };
    batch.problems.extend(refusal.map(|message| Problem::new(&request.place(), None, message)));
    request.files.iter().for_each(|file| add_file(&mut batch, &dossier, subject, file, request));
    save(&dossier, &batch, request)
}

pub(in crate::web) fn remove(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    let is_named =
        |it: &Stored| it.row.sheet == Sheet::Attachments && Some(&*it.id.to_string()) == request.field("id");
    let stored = request
        .registry
        .records_of(dossier.vessel.eni)?
        .into_iter()
        .find(is_named)
        .ok_or_else(Failure::not_found)?;
    let draft = Draft { place: request.place(), row: stored.row.clone(), intent: Intent::Remove(stored) };
    save(&dossier, &Batch { drafts: vec![draft], ..Batch::default() }, request)
}

pub(in crate::web) fn send(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    let it = dossier
        .attachments
        .iter()
        .find(|it| *it.digest == *request.param("digest"))
        .ok_or_else(Failure::not_found)?;
    Ok(Reply::users_file(&it.name, it.media, request.registry.content(it.eni.as_str(), &it.digest)?))
}
