-- What a name is sorted by, under the collation "C". It does not depend on the database's locale, as lower() would.
-- NameOrder does the same in Java.
create function name_order(name text) returns text language sql immutable parallel safe as $$
    select translate(name,
                     'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЁёІіЎўABCDEFGHIJKLMNOPQRSTUVWXYZ«»„“”‘’"''',
                     'абвгдежзийклмнопрстуфхцчшщъыьэюяееииууabcdefghijklmnopqrstuvwxyz')
$$;

alter table entity add sort_name text collate "C" generated always as (name_order(name)) stored;
drop index entity_by_name;
create index entity_by_name on entity (sort_name, id);
