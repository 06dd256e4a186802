-- All that is decided and is not a rating action. A hash chain like rating_action: ids have no gaps, and their order
-- is the order of commits. It has no foreign keys, so that appending waits for no lock but the head's.
create table event (
    id            bigint primary key,
    type          text not null,
    recorded_at   timestamptz not null,
    actor         text not null,
    -- How the actor signed in, and who had issued that key or set that password, if it is known.
    credential    text,
    key_id        bigint,
    issued_by     text,
    subject_kind  text not null,
    subject_id    text not null,
    entity_id     bigint,
    -- A JSON object of strings, kept as text because the hash covers its exact bytes.
    details       text not null,
    hash_format   integer not null,
    previous_hash text not null,
    hash          text not null
);
create index event_by_type on event (type, id);
create index event_by_subject on event (subject_kind, subject_id, id);
create index event_by_entity on event (entity_id, id) where entity_id is not null;
create trigger append_only before update or delete or truncate on event
    for each statement execute function refuse_change();

-- The end of the journal. Whoever appends holds this row's lock until commit, and takes it after all other locks.
create table journal_head (
    one         boolean primary key default true check (one),
    event_id    bigint not null,
    hash        text not null,
    recorded_at timestamptz not null
);
insert into journal_head (event_id, hash, recorded_at) values (0, repeat('0', 64), 'epoch');

alter table rating_action add column hash_format integer not null default 1;

-- Null for what was set or issued before the journal began.
alter table account add column password_set_by text;
alter table api_key add column issued_by text;
