-- A questionnaire that an analyst has begun, as it was typed.
create table draft (
    account     text        not null,
    id          text        not null,
    methodology text        not null,
    profile     text        not null,
    name        text        not null,
    fields      text        not null, -- a JSON object of strings; not jsonb, which refuses some characters
    saved_at    timestamptz not null default now(),
    primary key (account, id)
);
