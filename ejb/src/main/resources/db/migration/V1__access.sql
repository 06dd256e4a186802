-- One row for each write that came with an idempotency key.
create table idempotent_write (
    account     text        not null,
    key         text        not null,
    fingerprint text        not null, -- SHA-256 of the operation and its request
    result_id   bigint,               -- null only inside the writing transaction
    created_at  timestamptz not null default now(),
    primary key (account, key)
);

create table account (
    id            bigint generated always as identity primary key,
    name          text        not null,
    password_hash text        not null,
    roles         text[]      not null,
    entities      bigint[],           -- null: not limited to given entities
    disabled      boolean     not null default false,
    created_at    timestamptz not null default now()
);
create unique index account_name on account (lower(name));
