using System;

namespace ThermalBridge.App.Storage;

/// <summary>
/// When and where a picture was taken, and how the vehicle lay. Each may be unknown, and then its numbers are 0.
/// </summary>
internal sealed class Geotag
{
    /// <summary>W, x, y and z as little-endian floats, as MAVLink sends them.</summary>
    public const int QuaternionBytes = 16;

    private const int NotANumberBits = 0x7FC00000;
    private const int MostLatitudeE7 = 900_000_000;
    private const int MostLongitudeE7 = 1_800_000_000;

    private readonly byte[] _quaternion = new byte[QuaternionBytes];

    public bool HasTime => UnixMs != 0;

    public bool HasPlace => LatitudeE7 != 0 || LongitudeE7 != 0;

    public bool HasAttitude { get; private set; }

    public bool IsEmpty => !HasTime && !HasPlace && !HasAttitude;

    public long UnixMs { get; private set; }

    /// <summary>In units of 1e-7 degrees, north positive.</summary>
    public int LatitudeE7 { get; private set; }

    /// <summary>In units of 1e-7 degrees, east positive.</summary>
    public int LongitudeE7 { get; private set; }

    /// <summary>Above mean sea level.</summary>
    public int AltitudeMm { get; private set; }

    /// <summary>Above the vehicle's home.</summary>
    public int RelativeAltitudeMm { get; private set; }

    /// <summary>A time outside the calendar is no time.</summary>
    public void SetTime(long unixMs) => UnixMs = unixMs > 0 && unixMs <= UtcCalendar.LatestMs ? unixMs : 0;

    /// <summary>A place off the globe is no place, and nor is 0° N 0° E, which autopilots send without a fix.</summary>
    public void SetPlace(int latitudeE7, int longitudeE7, int altitudeMm, int relativeAltitudeMm)
    {
        bool isOnGlobe = latitudeE7 >= -MostLatitudeE7 && latitudeE7 <= MostLatitudeE7
            && longitudeE7 >= -MostLongitudeE7 && longitudeE7 <= MostLongitudeE7;
        bool isPlace = isOnGlobe && (latitudeE7 != 0 || longitudeE7 != 0);
        LatitudeE7 = isPlace ? latitudeE7 : 0;
        LongitudeE7 = isPlace ? longitudeE7 : 0;
        AltitudeMm = isPlace ? altitudeMm : 0;
        RelativeAltitudeMm = isPlace ? relativeAltitudeMm : 0;
    }

    /// <summary>A quaternion that is far from unit length is no attitude.</summary>
    public void SetAttitude(byte[] quaternion, int offset)
    {
        Array.Copy(quaternion, offset, _quaternion, 0, QuaternionBytes);
        float squaredLength = 0;
        for (int part = 0; part < QuaternionBytes; part += 4)
        {
            float value = BitConverter.ToSingle(_quaternion, part);
            squaredLength += value * value;
        }

        HasAttitude = !float.IsNaN(squaredLength) && squaredLength > 0.5f && squaredLength < 2;
    }

    /// <summary>Part 0 to 3 of the quaternion: w, x, y, z.</summary>
    public float QuaternionPart(int part) => BitConverter.ToSingle(_quaternion, part * 4);

    /// <summary>Writes the quaternion, or four NaNs if it is unknown.</summary>
    public void CopyAttitude(byte[] target, int offset)
    {
        Array.Copy(_quaternion, 0, target, offset, QuaternionBytes);
        for (int part = 0; !HasAttitude && part < QuaternionBytes; part += 4)
        {
            LittleEndian.Write32(target, offset + part, NotANumberBits);
        }
    }

    public void CopyFrom(Geotag other)
    {
        UnixMs = other.UnixMs;
        SetPlace(other.LatitudeE7, other.LongitudeE7, other.AltitudeMm, other.RelativeAltitudeMm);
        Array.Copy(other._quaternion, _quaternion, QuaternionBytes);
        HasAttitude = other.HasAttitude;
    }

    public void ClearPlace() => SetPlace(0, 0, 0, 0);

    public void ClearAttitude() => HasAttitude = false;

    public void Clear()
    {
        UnixMs = 0;
        ClearPlace();
        ClearAttitude();
    }
}
