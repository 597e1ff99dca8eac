//! The admin's pages for adding, changing and disabling users.

use serde_json::json;

use crate::error::{Error, ErrorKind, Result};
use crate::fleet::{Kind, Scalar};
use crate::registry::{Rights, Role, User, UserChange};
use crate::web::fields::{Field, capitalised};
use crate::web::hash_password;
use crate::web::reply::{Failure, Outcome};
use crate::web::request::Request;

const MOST_SUGGESTED: u32 = 2000;

/// The field at fault, and what is wrong with it.
pub(super) type Fault = (&'static str, Error);

pub(super) fn password_field(name: &str, label: crate::message::Message, request: &Request) -> Field {
    Field {
        control: "password",
        ..Field::new(name, request.say(label), Kind::Text, None, request.translator())
    }
}

/// Shows a fault beside its field. One that is not the user's own is passed on.
pub(super) fn mark(fields: &mut [Field], fault: Option<Fault>, request: &Request) -> Result<()> {
    match fault {
        Some((_, error)) if error.kind() != ErrorKind::InvalidInput => return Err(error),
        Some((name, error)) => {
            let text = capitalised(&request.say(error.message()));
            fields
                .iter_mut()
                .filter(|field| field.name == name)
                .for_each(|field| field.error = Some(text.clone()));
        }
        None => {}
    }
    Ok(())
}

/// The list with the form for a new user, or else one user's form.
fn page(user: Option<&User>, fault: Option<Fault>, request: &Request) -> Outcome {
    let (translator, registry, is_refused) = (request.translator(), &request.registry, fault.is_some());
    let field = |name, label, kind, stored: Option<&str>| {
        Field::new(
            name,
            request.say(label),
            kind,
            if is_refused { request.field(name) } else { stored },
            translator,
        )
    };
    let (rights, has_admin) = (user.map(|it| &it.viewer.rights), registry.has_admin()?);
    let role = rights.map_or(if has_admin { Role::Surveyor } else { Role::Admin }, Rights::role);
    let mut fields = vec![
        Field { required: true, ..field("name", msg!("user-name"), Kind::Text, None) },
        Field {
            required: true,
            hint: Some(request.say(msg!("user-roles"))),
            ..field("role", msg!("column-role"), Kind::Choice(Role::NAMES), Some(role.as_str()))
        },
        Field {
            control: "suggest",
            options: registry.owners(MOST_SUGGESTED)?.into_iter().map(|name| (name.clone(), name)).collect(),
            hint: Some(request.say(msg!("user-owner-hint"))),
            ..field("owner", msg!("column-owner"), Kind::Text, rights.and_then(Rights::owner))
        },
        Field {
            required: user.is_none(),
            hint: Some(request.say(if user.is_some() {
                msg!("user-password-kept")
            } else {
                msg!("password-hint")
            })),
            ..password_field("password", msg!("password-new"), request)
        },
    ];
    fields.retain(|field| user.is_none() || field.name != "name");
    mark(&mut fields, fault, request)?;
    let line = |it: &User| {
        let standing = request.say(registry.standing_of(it)?);
        Ok(
            json!({ "id": it.id, "name": it.viewer.name, "standing": standing, "disabled": it.is_disabled, "at": it.changed_at, "by": it.changed_by }),
        )
    };
    let listed = if user.is_some() { Vec::new() } else { registry.users()? };
    let values = json!({
        "user": user.map(line).transpose()?,
        "is_own": user.is_some_and(|it| Some(it.id) == request.visitor.user),
        "users": listed.iter().map(line).collect::<Result<Vec<_>>>()?,
        "has_logins": registry.has_logins()?,
        "has_shared_password": registry.shared_password()?.is_some(),
        "fields": fields,
        "errors": [],
        "refused": is_refused,
    });
    let page = request.page(
        "users",
        user.map_or(request.say(msg!("web-users")), |it| it.viewer.name.clone()),
        values,
    );
    if is_refused { super::refused(page) } else { page }
}

fn rights(request: &Request) -> std::result::Result<Rights, Fault> {
    let role =
        request.field("role").and_then(Role::parse).ok_or(("role", Error::invalid(msg!("web-required"))))?;
    Rights::new(role, request.field("owner").filter(|_| role == Role::Owner))
        .map_err(|error| ("owner", error))
}

fn named(request: &Request) -> std::result::Result<User, Failure> {
    let users = request.registry.users()?;
    users.into_iter().find(|user| user.id.to_string() == request.param("id")).ok_or_else(Failure::not_found)
}

pub(in crate::web) fn list(request: &Request) -> Outcome {
    page(None, None, request)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(Some(&named(request)?), None, request)
}

pub(in crate::web) fn add(request: &Request) -> Outcome {
    let ([name, password], has_admin) =
        (["name", "password"].map(|it| request.field(it).unwrap_or_default()), request.registry.has_admin()?);
    let add = || {
        let at_name = |error| ("name", error);
        request.registry.check_new_name(name).map_err(at_name)?;
        let rights = rights(request)?;
        if !has_admin && rights != Rights::Admin {
            return Err(("role", Error::invalid(msg!("user-first-is-admin"))));
        }
        let hash = hash_password(password).map_err(|error| ("password", error))?;
        request
            .stored_registry()
            .and_then(|registry| registry.add_user(name, &rights, &hash))
            .map_err(at_name)
    };
    match add() {
        Err(fault) => page(None, Some(fault), request),
        // The first user ends the access without a login, for the one who has added them too.
        Ok(()) if request.visitor.session.is_none() => {
            super::login::enter([name, password], "/users?saved=1", request)
        }
        Ok(()) => super::saved("/users", 1),
    }
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let user = named(request)?;
    let save = || {
        let (rights, switch) = (rights(request)?, request.field("switch"));
        // So that one admin is always left.
        if Some(user.id) == request.visitor.user && (rights != Rights::Admin || switch.is_some()) {
            return Err(("role", Error::invalid(msg!("user-own-role"))));
        }
        let hash =
            request.field("password").map(hash_password).transpose().map_err(|error| ("password", error))?;
        let switch = switch.map(|to| if to == "enable" { UserChange::Enable } else { UserChange::Disable });
        let changes = [Some(UserChange::Rights(&rights)), hash.as_deref().map(UserChange::Password), switch];
        request
            .registry
            .change_user(user.id, &changes.into_iter().flatten().collect::<Vec<_>>())
            .map_err(|error| ("role", error))
    };
    match save() {
        Err(fault) => page(Some(&user), Some(fault), request),
        Ok(()) => super::saved("/users", 1),
    }
}
