-- One row for each write that came with an idempotency key.
create table idempotent_write (
    account     text        not null,
    key         text        not null,
    fingerprint text        not null, -- SHA-256 of the operation and its request
    result_id   bigint,               -- null only inside the writing transaction
    created_at  timestamptz not null default now(),
    primary key (account, key)
);

-- Accounts are disabled, never deleted or renamed: the register's history names them.
create table account (
    id              bigint generated always as identity primary key,
    name            text        not null,
    name_key        text        not null unique, -- in lower case, whatever the database's locale
    password_hash   text        not null,        -- algorithm:iterations:salt:hash
    configured_hash text,                        -- of the ESG_ADMIN_PASSWORD that was last applied
    roles           text[]      not null check (roles <@ '{admin,analyst,committee,reader}'),
    entity_ids      bigint[],                    -- null: not limited to given entities
    disabled        boolean     not null default false,
    session_epoch   bigint      not null default 0, -- sessions opened under another have ended
    created_at      timestamptz not null
);

create table api_key (
    id          bigint generated always as identity primary key,
    account_id  bigint      not null references account (id),
    label       text        not null,
    prefix      text        not null,        -- the first characters, to tell keys apart
    secret_hash text        not null unique, -- SHA-256
    created_at  timestamptz not null,
    revoked_at  timestamptz
);
create index api_key_of_account on api_key (account_id);
