//! `keelwatch user`

use std::io::Write;

use serde_json::json;

use super::{Context, TableOrJson, password};
use crate::error::{Error, Result};
use crate::registry::{Registry, Rights, Role, User, UserChange};
use crate::render::text;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Add a login, with the password typed twice or read from standard input
    Add(WithRights),
    /// List the users
    List {
        #[arg(long, value_enum, default_value_t)]
        format: TableOrJson,
    },
    /// Give a user another role or owner
    Edit(WithRights),
    /// Set a new password, which ends the user's logins
    Password { name: String },
    /// End a user's logins and tokens at once, and refuse new logins
    Disable { name: String },
    /// Let a disabled user log in again
    Enable { name: String },
    /// Remove a user. Their name stays on their changes
    Remove { name: String },
}

#[derive(clap::Args)]
pub(super) struct WithRights {
    name: String,
    #[arg(long, value_parser = super::choice::<Role>(Role::NAMES))]
    role: Role,
    /// For an owner: the name in the vessels' `owner` column
    #[arg(long)]
    owner: Option<String>,
}

pub(super) fn find(name: &str, registry: &Registry) -> Result<User> {
    registry.user(name)?.ok_or_else(|| Error::not_found(msg!("user-unknown", name = name)))
}

pub(super) fn run(command: Command, context: &Context, out: &mut dyn Write) -> Result<()> {
    let change = |name: &str, change: UserChange| {
        let registry = context.registry()?;
        let user = find(name, &registry)?;
        registry.change_user(user.id, &[change]).map(|()| user.viewer.name)
    };
    let name = match command {
        Command::List { format } => return list(format, context, out),
        Command::Add(WithRights { name, role, owner }) => {
            let rights = Rights::new(role, owner.as_deref())?;
            let hash = password::ask_and_hash(context)?;
            Registry::open_or_create(&context.db()?)?.add_user(&name, &rights, &hash).map(|()| name)
        }
        Command::Edit(WithRights { name, role, owner }) => {
            change(&name, UserChange::Rights(&Rights::new(role, owner.as_deref())?))
        }
        Command::Password { name } => {
            find(&name, &context.registry()?)?;
            change(&name, UserChange::Password(&password::ask_and_hash(context)?))
        }
        Command::Disable { name } => change(&name, UserChange::Disable),
        Command::Enable { name } => change(&name, UserChange::Enable),
        Command::Remove { name } => change(&name, UserChange::Remove),
    }?;
    let (registry, say) = (context.registry()?, |message| context.translator().say(message));
    let done = match registry.user(&name)? {
        Some(user) => msg!("user-saved", name = name, standing = registry.standing_of(&user)?),
        None => msg!("user-removed", name = name),
    };
    if registry.has_logins()? && !registry.has_admin()? {
        note!("{}", say(msg!("import-note", text = msg!("user-no-admin"))));
    }
    Ok(text::hang(out, "", &say(done))?)
}

fn list(format: TableOrJson, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (registry, translator) = (context.registry()?, context.translator());
    let users = registry.users()?;
    if format == TableOrJson::Json {
        let each = users.iter().map(|User { viewer, is_disabled, .. }| {
            json!({ "name": viewer.name, "role": viewer.rights.role(), "owner": viewer.rights.owner(), "disabled": is_disabled })
        });
        return super::write_json(out, &json!({ "users": each.collect::<Vec<_>>() }));
    }
    if users.is_empty() {
        return Ok(writeln!(out, "{}", translator.say(msg!("user-none")))?);
    }
    let row = |user: &User| Ok(vec![user.viewer.name.clone(), translator.say(registry.standing_of(user)?)]);
    Ok(text::table(out, "", &users.iter().map(row).collect::<Result<Vec<_>>>()?)?)
}
