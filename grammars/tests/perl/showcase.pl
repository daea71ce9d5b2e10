#!/usr/bin/env perl
# Sums up a web server's log by path.
use v5.36;
use Getopt::Long qw(GetOptions);

package Tally {
    sub new ($class, %options) {
        return bless { hits => {}, bytes => 0, limit => $options{limit} // 10 }, $class;
    }

    sub add ($self, $path, $size) {
        $path =~ s{/+$}{};
        $path =~ tr/A-Z/a-z/;
        $self->{hits}{$path}++;
        $self->{bytes} += $size;
        return $self;
    }

    sub busiest ($self) {
        my $hits  = $self->{hits};
        my @paths = sort { $hits->{$b} <=> $hits->{$a} or $a cmp $b } keys %$hits;
        splice @paths, $self->{limit} if @paths > $self->{limit};
        return map { [ $_, $hits->{$_} ] } @paths;
    }
}

=head1 SYNOPSIS

Give it the logs to read, and C<--limit> for the number of rows.

=cut

GetOptions('limit=i' => \my $limit) or die "usage: $0 [--limit N] FILE...\n";

my $request = qr/"(?:GET|POST) (\S+) [^"]*" (\d{3}) (\d+)/;
my $tally   = Tally->new(limit => $limit);
my $skipped = 0;

LINE: while (my $line = <>) {
    chomp $line;
    my ($path, $status, $size) = $line =~ $request;
    unless (defined $path && $status < 400) {
        $skipped++;
        next LINE;
    }
    $tally->add($path, $size);
}

my $megabytes = $tally->{bytes} / 1_048_576;
printf "%-40s %6d\n", @$_ for $tally->busiest;
print <<~"END";
    Sent: @{[ sprintf '%.1f', $megabytes ]} MB
    Skipped: $skipped lines
    END
