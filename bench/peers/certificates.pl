# Math::Prime::Util as a peer: "prove" turns primes into certificates, and "verify" turns certificates into 1 or 0.
# Its input is a JSON list on stdin; it prints {"ms", "answer"}.
use strict;
use warnings;
use JSON::PP;
use Math::Prime::Util qw(prime_certificate verify_prime);
use Time::HiRes qw(time);

my %tasks = (prove => \&prime_certificate, verify => sub { eval { verify_prime($_[0]) } ? 1 : 0 });
my $inputs = decode_json(do { local $/; <STDIN> });
my $start = time;
my @answer = map { $tasks{$ARGV[0]}->($_) } @$inputs;
print encode_json({ ms => 1000 * (time - $start), answer => \@answer });
