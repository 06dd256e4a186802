alter table account
    add column full_name text,
    add column email     text;
