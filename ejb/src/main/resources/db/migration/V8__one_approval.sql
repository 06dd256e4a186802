-- Every table of proposals has the same columns for the procedure: author, proposed_at, status, closed_by, closed_at
-- and comment. A pending row may be closed, once. Nothing else ever changes.
create function refuse_all_but_closing() returns trigger language plpgsql as $$
declare
    closing constant text[] := '{status, closed_by, closed_at, comment}';
begin
    if old.status <> 'pending' or new.status = 'pending' or to_jsonb(old) - closing <> to_jsonb(new) - closing then
        raise exception '% is append-only', tg_table_name using errcode = 'restrict_violation';
    end if;
    return new;
end
$$;

create trigger closed_once before update on proposal for each row execute function refuse_all_but_closing();
create trigger append_only before delete or truncate on proposal for each statement execute function refuse_change();

drop trigger append_only on ranking;
alter table ranking
    add status       text not null default 'pending' check (status in ('pending', 'approved', 'rejected', 'cancelled')),
    add closed_by    text,
    add closed_at    timestamptz,
    add comment      text,
    -- The lines that have a rank.
    add ranked_count integer,
    add check (num_nulls(closed_by, closed_at) = case when status = 'pending' then 2 else 0 end),
    add check ((status = 'cancelled') = (closed_by = author));
update ranking r set (status, closed_by, closed_at, comment) = (d.status, d.closed_by, d.closed_at, d.comment)
from ranking_decision d where d.ranking_id = r.id;
update ranking r set ranked_count = (select count(cast(result as json) ->> 'rank') from ranking_line where ranking_id = r.id);
alter table ranking alter ranked_count set not null;
create or replace view published_ranking as
select methodology, year, max(id) as id from ranking where status = 'approved' group by methodology, year;
drop table ranking_decision;
create trigger closed_once before update on ranking for each row execute function refuse_all_but_closing();
create trigger append_only before delete or truncate on ranking for each statement execute function refuse_change();

drop trigger only_closed on edition;
alter table edition
    drop closed_on,
    add check (num_nulls(closed_by, closed_at) = case when status = 'pending' then 2 else 0 end),
    -- The first day has not passed, in the time zone that is furthest behind.
    add check (status <> 'approved' or effective_from >= cast(closed_at at time zone 'UTC' - interval '12 hours' as date));
create trigger closed_once before update on edition for each row execute function refuse_all_but_closing();

-- Closings take turns until they commit, so approvals are numbered in the order of their commits.
create function number_approval() returns trigger language plpgsql as $$
begin
    new.approval := (select coalesce(max(approval), 0) + 1 from edition);
    return new;
end
$$;
-- Triggers fire in the order of their names, so this one comes after closed_once.
create trigger numbered before update on edition for each row when (new.status = 'approved')
    execute function number_approval();
