function [peaks, smoothed] = find_beats(signal, rate, options)
% FIND_BEATS  Finds the beats in a pulse recording.
%   PEAKS = FIND_BEATS(SIGNAL, RATE) gives their times in seconds.
arguments
    signal (:, 1) double
    rate (1, 1) double = 250
    options.Plot (1, 1) logical = false
end

%% Smooth the signal
width = 2 * round(0.02 * rate) + 1;
window = exp(-linspace(-2, 2, width).^2)';
smoothed = conv(signal - mean(signal), window / sum(window), 'same');

%{
A beat is a local maximum above the threshold,
and no heart beats twice in a quarter of a second.
%}
threshold = 1.5 * std(smoothed);
isPeak = @(k) smoothed(k) > smoothed(k - 1) && ...  rising
              smoothed(k) >= smoothed(k + 1);
peaks = [];
for k = 2:numel(smoothed) - 1
    if smoothed(k) < threshold || ~isPeak(k)
        continue
    elseif isempty(peaks) || k / rate - peaks(end) > 2.5e-1
        peaks(end + 1) = k / rate;
    end
end

%% Report
switch numel(peaks)
    case {0, 1}
        warning("beats:few", "Can't tell a rate from %d beats.", numel(peaks));
    otherwise
        fprintf('The subject''s pulse is %.0f a minute.\n', 60 / mean(diff(peaks)));
end

if options.Plot
    plot((1:numel(smoothed))' / rate, smoothed);
    hold on
    xline(peaks, '--');
end
end
