% An author's brief, to load beside story.lp: Ada kills Bram, once her friend, and yet does not
% look like an aggressor.

never(ada, aggressor).
cast(bram, traitor).
:- not event(_, ada, befriends, bram).
:- not event(_, ada, kills, bram).
