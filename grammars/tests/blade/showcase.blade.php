{{-- The pottery's kiln log. --}}
@extends('layouts.app')

@php
    $hottest = max($firings->pluck('peak')->all()); // in degrees
@endphp

@section('content')
<ul @class(['firings', 'hot' => $hottest > 1200])>
    @forelse ($firings as $firing)
        <li title="{{ __("Cone {$firing->cone}") }}">{!! $firing->notes !!}</li>
    @empty
        <li>Ask potter@example.org, or write @{{ name }}.</li>
    @endforelse
</ul>
<button @click="open = true">@lang('kiln.add')</button>
<?php echo count($firings); ?>
@verbatim
    <p>{{ left.for.the.browser }}</p>
@endverbatim
<script type="application/json">@json($firings)</script>
@endsection
