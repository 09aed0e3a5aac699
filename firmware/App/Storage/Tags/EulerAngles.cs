namespace ThermalBridge.App.Storage;

/// <summary>A geotag's attitude as an aircraft's angles, in hundredths of a degree. CoreLibrary has no Math.</summary>
internal static class EulerAngles
{
    private const int FullTurn = 36_000;

    /// <param name="tag">It must have an attitude.</param>
    /// <param name="yaw">Clockwise from north, 0 to 35999.</param>
    /// <param name="pitch">Nose up is positive.</param>
    /// <param name="roll">Right wing down is positive.</param>
    public static void Of(Geotag tag, out int yaw, out int pitch, out int roll)
    {
        float w = tag.QuaternionPart(0);
        float x = tag.QuaternionPart(1);
        float y = tag.QuaternionPart(2);
        float z = tag.QuaternionPart(3);
        float rollSine = 2 * ((w * x) + (y * z));
        float rollCosine = (w * w) - (x * x) - (y * y) + (z * z);
        float pitchCosine = SquareRoot((rollSine * rollSine) + (rollCosine * rollCosine));
        pitch = Angle(2 * ((w * y) - (x * z)), pitchCosine);

        // Straight up or down, roll and yaw turn about the same axis, and all of the turn is called yaw.
        bool isVertical = pitchCosine < 0.001f;
        roll = isVertical ? 0 : Angle(rollSine, rollCosine);
        yaw = isVertical ? 2 * Angle(z, w) : Angle(2 * ((w * z) + (x * y)), (w * w) + (x * x) - (y * y) - (z * z));
        yaw = (yaw + FullTurn) % FullTurn;
    }

    /// <summary>The arc tangent in all four quadrants, by a polynomial that is right to 0.001°.</summary>
    private static int Angle(float sine, float cosine)
    {
        const float HundredthsPerRadian = 5729.578f;
        float rise = sine < 0 ? -sine : sine;
        float run = cosine < 0 ? -cosine : cosine;
        float ratio = rise > run ? run / rise : rise / run;
        float square = ratio * ratio;
        float series = 0.180141f + (square * (-0.085133f + (square * 0.0208351f)));
        float radians = ratio * (0.999866f + (square * (-0.3302995f + (square * series))));
        int angle = (int)((radians * HundredthsPerRadian) + 0.5f);
        angle = rise > run ? (FullTurn / 4) - angle : angle;
        angle = cosine < 0 ? (FullTurn / 2) - angle : angle;
        return sine < 0 ? -angle : angle;
    }

    /// <summary>Newton's method, for a value from 0 to 4.</summary>
    private static float SquareRoot(float value)
    {
        float root = 1;
        for (int step = 0; step < 16; step++)
        {
            root = (root + (value / root)) / 2;
        }

        return root;
    }
}
