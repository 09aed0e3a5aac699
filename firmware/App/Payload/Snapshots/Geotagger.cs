using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Payload;

/// <summary>The clock that dates pictures, and the latest place and attitude that a front end has heard.</summary>
internal sealed class Geotagger
{
    // An older place or attitude is none: at 10 m/s it is 20 m out already.
    private const int FreshMs = 2000;

    // Far less than the 24 days after which a difference of two times wraps.
    private const int AgeingPeriodMs = 3_600_000;

    private readonly IClock _clock;
    private readonly Geotag _latest = new();
    private int _timeAtMs;
    private int _placeAtMs;
    private int _attitudeAtMs;

    public Geotagger(IClock clock)
    {
        _clock = clock;
        _timeAtMs = clock.NowMs;
    }

    /// <summary>The tag of the picture that was last frozen or, for a listener, of the one that it is told of.</summary>
    public Geotag AtFreeze { get; } = new();

    public void SetTime(long unixMs) => Now().SetTime(unixMs);

    /// <inheritdoc cref="Geotag.SetPlace"/>
    public void SetPlace(int latitudeE7, int longitudeE7, int altitudeMm, int relativeAltitudeMm)
    {
        _latest.SetPlace(latitudeE7, longitudeE7, altitudeMm, relativeAltitudeMm);
        _placeAtMs = _clock.NowMs;
    }

    /// <inheritdoc cref="Geotag.SetAttitude"/>
    public void SetAttitude(byte[] quaternion, int offset)
    {
        _latest.SetAttitude(quaternion, offset);
        _attitudeAtMs = _clock.NowMs;
    }

    /// <summary>The tag of this moment. It holds until the next call.</summary>
    public Geotag Now()
    {
        int nowMs = _clock.NowMs;
        if (_latest.HasTime)
        {
            _latest.SetTime(_latest.UnixMs + nowMs.MsSince(_timeAtMs));
        }

        _timeAtMs = nowMs;
        if (nowMs.MsSince(_placeAtMs) > FreshMs)
        {
            _latest.ClearPlace();
        }

        if (nowMs.MsSince(_attitudeAtMs) > FreshMs)
        {
            _latest.ClearAttitude();
        }

        return _latest;
    }

    /// <summary>Keeps the tag of this moment as <see cref="AtFreeze"/>.</summary>
    public void Latch() => AtFreeze.CopyFrom(Now());

    /// <summary>Keeps the clock right through months without a picture.</summary>
    public void Poll(int nowMs)
    {
        if (nowMs - _timeAtMs >= AgeingPeriodMs)
        {
            Now();
        }
    }
}
