-- How an account has chosen to read tables of one layout.
create table table_assignment (
    account    text        not null,
    name       text        not null,
    assignment text        not null, -- JSON; not jsonb, which refuses some characters
    saved_at   timestamptz not null,
    primary key (account, name)
);
