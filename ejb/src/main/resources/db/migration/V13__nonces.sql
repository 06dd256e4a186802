-- The nonces of recent WS-Security tokens, so that no node takes one twice.
create table used_nonce (
    account_id bigint      not null references account (id),
    nonce_hash text        not null, -- SHA-256
    keep_until timestamptz not null,
    primary key (account_id, nonce_hash)
);
create index used_nonce_by_age on used_nonce (account_id, keep_until);
