-- Mail that waits to be sent. A row is deleted once the mail server has taken it.
create table outgoing_mail (
    id         bigint generated always as identity primary key,
    message_id uuid        not null default gen_random_uuid(),
    recipient  text        not null,
    subject    text        not null,
    body       text        not null,
    link_to    bigint,              -- what a secret link opens; the link itself is made at sending, and never stored
    written_at timestamptz not null,
    -- The columns of a delivery queue.
    due_at     timestamptz not null,
    lease      uuid,
    failures   integer     not null default 0,
    last_error text
);
create index outgoing_mail_by_due on outgoing_mail (due_at);
